<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metis</groupId>
    <artifactId>metis-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>metis-baselines</artifactId>
  <description>The paper's eight baselines and three ablations, and the static equilibrium.</description>

  <properties>
    <coverage.unchecked>false</coverage.unchecked>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.metis</groupId>
      <artifactId>metis-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.metis</groupId>
      <artifactId>metis-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
