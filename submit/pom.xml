<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stridesim</groupId>
    <artifactId>stride</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>stride-submit</artifactId>
  <description>The jar for spark-submit: the driver and all it needs that Spark lacks</description>

  <dependencies>
    <dependency>
      <groupId>org.stridesim</groupId>
      <artifactId>stride-driver</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.apache.spark</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <!-- Stride's modules ask for these by name, at the versions that Spark has. -->
        <exclusion>
          <groupId>org.scala-lang</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.hadoop</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.parquet</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.commons</groupId>
          <artifactId>commons-math3</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <outputFile>${project.build.directory}/${submit.jar}</outputFile>
          <createDependencyReducedPom>false</createDependencyReducedPom>
          <filters>
            <filter>
              <artifact>*:*</artifact>
              <excludes>
                <exclude>META-INF/MANIFEST.MF</exclude>
                <exclude>META-INF/maven/**</exclude>
                <exclude>**/module-info.class</exclude>
              </excludes>
            </filter>
          </filters>
          <!-- Spark, Hadoop or Hive may bring other versions. ImageInput knows the prefix.
               HdrHistogram stays put: moving it would change its serial version, and with that
               the checkpoints. -->
          <relocations>
            <relocation>
              <pattern>org.snakeyaml.engine</pattern>
              <shadedPattern>org.stridesim.shaded.org.snakeyaml.engine</shadedPattern>
            </relocation>
            <relocation>
              <pattern>it.unimi.dsi.fastutil</pattern>
              <shadedPattern>org.stridesim.shaded.it.unimi.dsi.fastutil</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.apache.commons.rng</pattern>
              <shadedPattern>org.stridesim.shaded.org.apache.commons.rng</shadedPattern>
            </relocation>
            <relocation>
              <pattern>picocli</pattern>
              <shadedPattern>org.stridesim.shaded.picocli</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.brotli.dec</pattern>
              <shadedPattern>org.stridesim.shaded.org.brotli.dec</shadedPattern>
            </relocation>
          </relocations>
          <transformers>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
            <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
              <resource>META-INF/stride/former-names.txt</resource>
            </transformer>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer"/>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
              <mainClass>org.stridesim.driver.cli.Main</mainClass>
              <manifestEntries>
                <Implementation-Version>${project.version}</Implementation-Version>
              </manifestEntries>
            </transformer>
          </transformers>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
