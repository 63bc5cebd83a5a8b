<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cairnsearch</groupId>
    <artifactId>cairn-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>cairn-test-fixtures</artifactId>
  <name>Cairn test fixtures</name>
  <description>Generators, contracts and reference oracles for testing models and solvers.</description>

  <dependencies>
    <dependency>
      <groupId>org.cairnsearch</groupId>
      <artifactId>cairn-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- PIT runs here, on core's classes, because the tests that hold solvers to oracles are here. -->
    <profile>
      <id>mutation</id>
      <properties>
        <mutation.classes>org.cairnsearch.bound.*,org.cairnsearch.game.*,org.cairnsearch.genetic.*,org.cairnsearch.local.*,org.cairnsearch.parallel.*,org.cairnsearch.path.*,org.cairnsearch.table.*,org.cairnsearch.internal.*</mutation.classes>
        <mutation.tests>org.cairnsearch.*</mutation.tests>
        <mutation.threads>2</mutation.threads>
        <mutation.divisor>6</mutation.divisor>
        <mutation.cpu>1200</mutation.cpu>
        <mutation.timeout>3000</mutation.timeout>
        <mutation.tmp>${project.build.directory}</mutation.tmp>
        <mutation.threshold>85</mutation.threshold>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.junit.platform</groupId>
          <artifactId>junit-platform-launcher</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <!-- With core's own tests beside these, one run gives one score. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>tests-of-core</id>
                <goals>
                  <goal>add-test-source</goal>
                </goals>
                <configuration>
                  <sources>
                    <source>${cairn.root}/core/src/test/java</source>
                  </sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <crossModule>true</crossModule>
              <targetClasses>${mutation.classes}</targetClasses>
              <excludedClasses>org.cairnsearch.internal.rules.*</excludedClasses>
              <targetTests>${mutation.tests}</targetTests>
              <excludedTestClasses>
                <!-- This one tests the copies that are turned off below. -->
                <test>*.SpecializerTest</test>
                <!-- Its searches run in another JVM, which has no mutant. -->
                <test>*.SmallHeapTest</test>
                <!-- These test the checker and the contracts. -->
                <test>*.GalleryTest</test>
                <test>*.ModelContractTest</test>
                <test>*.QueensProperties</test>
                <test>*.ReadyMadeModelsTest</test>
                <test>*.SolverContractTest</test>
              </excludedTestClasses>
              <excludedGroups>huge</excludedGroups>
              <timeoutConstant>${mutation.timeout}</timeoutConstant>
              <threads>${mutation.threads}</threads>
              <mutationThreshold>${mutation.threshold}</mutationThreshold>
              <outputFormats>HTML,XML</outputFormats>
              <jvmArgs>
                <!-- A loop's hidden-class copy is made from the class file, and has no mutant. -->
                <jvmArg>-Dcairn.specialize=false</jvmArg>
                <jvmArg>-Dcairn.root=${cairn.root}</jvmArg>
                <jvmArg>-Djava.util.logging.config.file=${cairn.root}/test-support/logging.properties</jvmArg>
                <jvmArg>-Djava.io.tmpdir=${mutation.tmp}</jvmArg>
                <jvmArg>-Dcairn.mutation.divisor=${mutation.divisor}</jvmArg>
                <jvmArg>-Dcairn.mutation.cpu=${mutation.cpu}</jvmArg>
                <jvmArg>-Djqwik.shrinking.default=OFF</jvmArg>
                <jvmArg>-Djunit.jupiter.extensions.autodetection.enabled=true</jvmArg>
                <!-- Each JVM lives for seconds, so it must start fast. -->
                <jvmArg>-XX:TieredStopAtLevel=1</jvmArg>
                <jvmArg>-Xms256m</jvmArg>
                <jvmArg>-Xmx512m</jvmArg>
                <jvmArg>-XX:+UseSerialGC</jvmArg>
              </jvmArgs>
              <environmentVariables>
                <CAIRN_CACHE>${cairn.root}/target/mutation-cache</CAIRN_CACHE>
              </environmentVariables>
            </configuration>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
