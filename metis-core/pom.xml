<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metis</groupId>
    <artifactId>metis-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>metis-core</artifactId>
  <description>The road graph, demand, routing, the strategy SPI, METIS, forecast and the measures.</description>

  <properties>
    <coverage.unchecked>false</coverage.unchecked>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- The contract suite and its fixtures, for authors of strategies. -->
          <execution>
            <id>test-kit</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Other modules depend on it, so it must exist even in a build without tests. -->
              <skip>false</skip>
              <includes>
                <include>org/metis/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The test kit is API too. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>test-kit</id>
                <phase>verify</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
                <configuration>
                  <oldVersion>
                    <file>
                      <path>${maven.multiModuleProjectDirectory}/config/api/metis-core-tests.jar</path>
                    </file>
                  </oldVersion>
                  <newVersion>
                    <file>
                      <path>${project.build.directory}/${project.build.finalName}-tests.jar</path>
                    </file>
                  </newVersion>
                  <parameter>
                    <ignoreMissingClassesByRegularExpressions>org\.junit\..*</ignoreMissingClassesByRegularExpressions>
                  </parameter>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
