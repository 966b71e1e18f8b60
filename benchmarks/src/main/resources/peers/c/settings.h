/* Reads the benchmark's input tables. Only community.c includes this. */
#pragma once
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A CSV file, past its header. */
static FILE *open_table(const char *name) {
    FILE *file = fopen(name, "r");
    if (!file || fscanf(file, "%*s") == EOF) {
        fprintf(stderr, "Cannot read %s\n", name);
        exit(1);
    }
    return file;
}

static double setting(const char *wanted) {
    FILE *file = open_table("settings.csv");
    char name[64];
    double value;
    while (fscanf(file, " %63[^,],%lf", name, &value) == 2) {
        if (strcmp(name, wanted) == 0) {
            fclose(file);
            return value;
        }
    }
    fprintf(stderr, "settings.csv lacks %s\n", wanted);
    exit(1);
}

/* The setting whose name is the pattern with a stage in place of %s. */
static double stage_setting(const char *pattern, const char *stage) {
    char name[64];
    snprintf(name, sizeof name, pattern, stage);
    return setting(name);
}
