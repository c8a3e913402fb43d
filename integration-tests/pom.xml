<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>aleator-integration-tests</artifactId>
  <description>Tests the distribution in a real Felix, from the command line and against peers.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <!-- Only orders the build. The class path is a host's: the launcher, Felix and the API. -->
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-dist</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-cauchy</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- Kept off the class path, where Equinox would clash with Felix. -->
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.directory}/containers/bundles</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.eclipse.platform</groupId>
                  <artifactId>org.eclipse.osgi</artifactId>
                  <version>3.25.0</version>
                  <outputDirectory>${project.build.directory}/containers</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>org.apache.felix</groupId>
                  <artifactId>org.apache.felix.configadmin</artifactId>
                  <version>1.9.26</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.apache.felix</groupId>
                  <artifactId>org.apache.felix.gogo.runtime</artifactId>
                  <version>1.1.6</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <argLine>${test.jvm.tuning} --add-modules jdk.incubator.vector</argLine>
          <excludedGroups>${test.tags.excluded}</excludedGroups>
          <!-- Hundreds of short processes start. InstallIT runs them with the launcher's own options. -->
          <environmentVariables>
            <ALEATOR_JAVA_OPTIONS>-XX:TieredStopAtLevel=1</ALEATOR_JAVA_OPTIONS>
          </environmentVariables>
          <systemPropertyVariables>
            <aleator.root>${maven.multiModuleProjectDirectory}</aleator.root>
            <aleator.version>${project.version}</aleator.version>
            <aleator.repository>${settings.localRepository}</aleator.repository>
          </systemPropertyVariables>
          <properties>
            <configurationParameters>${test.configuration}</configurationParameters>
          </properties>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>spark</id>
      <dependencies>
        <!-- Only orders the build. -->
        <dependency>
          <groupId>org.aleator</groupId>
          <artifactId>aleator-spark</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
