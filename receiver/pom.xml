<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ldpcfit</groupId>
    <artifactId>ldpcfit-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>ldpcfit-receiver</artifactId>
  <description>Channel operators, decoders, MAMP, OAMP and Monte Carlo simulation</description>

  <dependencies>
    <dependency>
      <groupId>org.ldpcfit</groupId>
      <artifactId>ldpcfit-ldpc-construct</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <vector.source>**/Vector*.java</vector.source>
    <vector.log>${project.build.directory}/vector-warnings.txt</vector.log>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes><exclude>${vector.source}</exclude></excludes>
            </configuration>
          </execution>
          <execution>
            <!-- javac cannot silence its incubator notice, so these files are compiled apart. -->
            <id>vector-compile</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <includes><include>${vector.source}</include></includes>
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <compilerArgs><arg>--add-modules=jdk.incubator.vector</arg></compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <!-- In place of -Werror, KernelsTest fails on any other warning in the log. -->
                <id>vector-lint</id>
                <goals><goal>compile</goal></goals>
                <configuration>
                  <includes><include>${vector.source}</include></includes>
                  <release combine.self="override"/>
                  <source>17</source>
                  <target>17</target>
                  <fork>true</fork>
                  <compilerArgs>
                    <arg>--add-modules=jdk.incubator.vector</arg>
                    <arg>-Xlint:all,-processing,-path,-options</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${errorprone}</arg>
                    <arg>-Xstdout</arg>
                    <arg>${vector.log}</arg>
                    <arg>-J-XX:TieredStopAtLevel=1</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                    <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                    <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Narrower vectors take other kernels, which this processor would not choose. -->
      <id>slow</id>
      <properties>
        <vector.tests>KernelsTest,OperatorTest,RatioDecodingTest,FramesInLanesTest</vector.tests>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>vectors-of-16-bytes</id>
                <goals><goal>test</goal></goals>
                <configuration>
                  <test>${vector.tests}</test>
                  <argLine>--add-modules jdk.incubator.vector -XX:MaxVectorSize=16</argLine>
                  <reportNameSuffix>16</reportNameSuffix>
                </configuration>
              </execution>
              <execution>
                <id>vectors-of-32-bytes</id>
                <goals><goal>test</goal></goals>
                <configuration>
                  <test>${vector.tests}</test>
                  <argLine>--add-modules jdk.incubator.vector -XX:MaxVectorSize=32</argLine>
                  <reportNameSuffix>32</reportNameSuffix>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
