<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cairnsearch</groupId>
    <artifactId>cairn-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>cairn-problems</artifactId>
  <name>Cairn problems</name>
  <description>Ready-made problems, with their readers and printers.</description>

  <dependencies>
    <dependency>
      <groupId>org.cairnsearch</groupId>
      <artifactId>cairn-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cairnsearch</groupId>
      <artifactId>cairn-test-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
