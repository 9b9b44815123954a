<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.respite.MarkdownExporter">
  <implementation class="org.example.respite.MarkdownExporter"/>
  <service><provide interface="org.respite.publish.Exporter"/></service>
</scr:component>
