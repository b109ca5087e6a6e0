<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>row-neighbors</artifactId>
  <version>1.0.0</version>
  <description>An imputer for gaplasso that fills a gap from the most similar rows, and a family.</description>

  <properties>
    <gaplasso.version>0.2.0</gaplasso.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-core</artifactId>
      <version>${gaplasso.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-testkit</artifactId>
      <version>${gaplasso.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Maven 3.8's own choice of these two knows neither Java 17 nor JUnit 5. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <!-- With this attribute, an older gaplasso says that the plugin is too new for it. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <archive>
            <manifestEntries>
              <Gaplasso-Version>${gaplasso.version}</Gaplasso-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
