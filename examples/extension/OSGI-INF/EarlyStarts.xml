<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.respite.EarlyStarts">
  <implementation class="org.example.respite.EarlyStarts"/>
  <service><provide interface="org.respite.solver.criteria.Criterion"/></service>
</scr:component>
