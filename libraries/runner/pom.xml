<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.foragewatch</groupId>
    <artifactId>foragewatch</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>runner</artifactId>
  <description>Runs a service's analyses: durable jobs, coalescing, caching, progress and cancellation.</description>

  <dependencies>
    <dependency>
      <groupId>org.foragewatch</groupId>
      <artifactId>infrastructure</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.smallrye</groupId>
        <artifactId>jandex-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>real-servers</id>
      <activation>
        <property>
          <name>skipTests</name>
          <value>!true</value>
        </property>
      </activation>
      <properties>
        <argLine>${quarkus-test.jvm}</argLine>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.foragewatch</groupId>
          <artifactId>testing</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>io.quarkus</groupId>
            <artifactId>quarkus-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>application</id>
                <phase>none</phase>
              </execution>
              <!-- Or the tests resolve their application themselves, which deadlocks if it must download. -->
              <execution>
                <id>test-application</id>
                <goals>
                  <goal>generate-code-tests</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
