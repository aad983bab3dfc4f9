<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stridesim</groupId>
    <artifactId>stride</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>stride-queueing</artifactId>
  <description>Queueing networks, JMT files, MVA and the cloudlet model</description>

  <dependencies>
    <dependency>
      <groupId>org.stridesim</groupId>
      <artifactId>stride-lp</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
