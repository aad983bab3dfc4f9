<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stridesim</groupId>
    <artifactId>stride</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>stride-partitioning</artifactId>
  <description>The traffic graph, and the strategies that place LPs by it</description>

  <dependencies>
    <dependency>
      <groupId>org.stridesim</groupId>
      <artifactId>stride-lp</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.graphframes</groupId>
      <artifactId>${graphframes.artifact}</artifactId>
      <version>${graphframes.version}</version>
      <exclusions>
        <exclusion>
          <!-- Spark brings its own. -->
          <groupId>org.scala-lang</groupId>
          <artifactId>scala-library</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_${scala.binary.version}</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
