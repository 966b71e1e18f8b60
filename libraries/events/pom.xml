<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.foragewatch</groupId>
    <artifactId>foragewatch</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>events</artifactId>
  <description>The event records, and their form as Kafka records.</description>

  <dependencies>
    <dependency>
      <groupId>org.foragewatch</groupId>
      <artifactId>ledger</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
