<configuration>
  <!-- Without a configuration, logback prints every library's debug messages. -->
  <root level="OFF"/>
</configuration>
