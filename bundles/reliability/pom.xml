<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>aleator-reliability</artifactId>
  <description>Failure probabilities: methods, solvers, the journal and shared runs.</description>

  <properties>
    <test.jvm.options>--add-modules jdk.incubator.vector</test.jvm.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-mesh</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-field</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-truss</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-history</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-study</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
