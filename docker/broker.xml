<?xml version="1.0" encoding="UTF-8"?>
<!--
  An Artemis for magpipe: the same queues, rights and policies as the embedded broker.
  Give the workers' user the role "pipeline", and each consumer's user the role "consumer".
-->
<configuration xmlns="urn:activemq">
  <core xmlns="urn:activemq:core">
    <name>magpipe</name>

    <bindings-directory>data/bindings</bindings-directory>
    <journal-directory>data/journal</journal-directory>
    <paging-directory>data/paging</paging-directory>
    <large-messages-directory>data/large-messages</large-messages-directory>
    <journal-type>NIO</journal-type>
    <journal-buffer-timeout>0</journal-buffer-timeout>

    <!-- Duplicate detection is what makes an announcement that is sent twice arrive once. -->
    <persist-id-cache>true</persist-id-cache>
    <id-cache-size>20000</id-cache-size>

    <!-- By default Artemis stops at 90% of a disk, however much is left. -->
    <max-disk-usage>-1</max-disk-usage>
    <min-disk-free>200MB</min-disk-free>

    <!-- From magpipe.jar, which must be in the broker's lib folder. Without it, a STOMP NACK drops the message. -->
    <remoting-incoming-interceptors>
      <class-name>org.magpipe.broker.StompRefusals</class-name>
    </remoting-incoming-interceptors>

    <acceptors>
      <acceptor name="network">tcp://0.0.0.0:61616?protocols=CORE,AMQP,STOMP;anycastPrefix=/queue/;connectionTtl=3600000</acceptor>
    </acceptors>

    <security-settings>
      <security-setting match="mag.#">
        <permission type="send" roles="pipeline"/>
        <permission type="consume" roles="pipeline,consumer"/>
        <permission type="browse" roles="pipeline,consumer"/>
      </security-setting>
      <security-setting match="mag.work">
        <permission type="send" roles="pipeline"/>
        <permission type="consume" roles="pipeline"/>
        <permission type="browse" roles="pipeline"/>
      </security-setting>
    </security-settings>

    <address-settings>
      <address-setting match="#">
        <auto-create-addresses>false</auto-create-addresses>
        <auto-create-queues>false</auto-create-queues>
        <default-address-routing-type>ANYCAST</default-address-routing-type>
        <default-queue-routing-type>ANYCAST</default-queue-routing-type>
        <max-delivery-attempts>-1</max-delivery-attempts>
        <expiry-address>mag.dead</expiry-address>
        <!-- PAGE or FAIL. Never DROP, and magpipe does not wait for BLOCK. -->
        <address-full-policy>PAGE</address-full-policy>
        <disk-full-policy>FAIL</disk-full-policy>
      </address-setting>
      <!-- A message that an AMQP consumer rejects goes to the back of its own queue. -->
      <address-setting match="mag.outbound"><dead-letter-address>mag.outbound</dead-letter-address></address-setting>
      <address-setting match="mag.review"><dead-letter-address>mag.review</dead-letter-address></address-setting>
      <address-setting match="mag.rejected"><dead-letter-address>mag.rejected</dead-letter-address></address-setting>
      <address-setting match="mag.work"><dead-letter-address>mag.work</dead-letter-address></address-setting>
      <address-setting match="mag.withdrawn"><dead-letter-address>mag.withdrawn</dead-letter-address></address-setting>
      <address-setting match="mag.dead"><dead-letter-address>mag.dead</dead-letter-address></address-setting>
    </address-settings>

    <addresses>
      <address name="mag.outbound"><anycast><queue name="mag.outbound"/></anycast></address>
      <address name="mag.review"><anycast><queue name="mag.review"/></anycast></address>
      <address name="mag.rejected"><anycast><queue name="mag.rejected"/></anycast></address>
      <address name="mag.work"><anycast><queue name="mag.work"/></anycast></address>
      <address name="mag.withdrawn"><anycast><queue name="mag.withdrawn"/></anycast></address>
      <address name="mag.dead"><anycast><queue name="mag.dead"/></anycast></address>
    </addresses>
  </core>
</configuration>
