package org.magpipe.broker;

import jakarta.jms.Connection;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSException;
import jakarta.jms.Session;
import java.io.IOException;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.jms.client.ActiveMQSession;
import org.messaginghub.pooled.jms.JmsPoolSession;

/** Artemis's own session behind a JMS one, for the questions about queues that JMS cannot ask. They need no management rights. */
final class CoreSessions {
    private CoreSessions() {}

    interface Question<T> {
        T ask(ClientSession core) throws ActiveMQException, JMSException, IOException;
    }

    static <T> T ask(ConnectionFactory connections, Question<T> question) throws IOException {
        try (Connection connection = connections.createConnection();
                Session session = connection.createSession()) {
            Session own = session instanceof JmsPoolSession pooled ? pooled.getInternalSession() : session;
            return question.ask(((ActiveMQSession) own).getCoreSession());
        } catch (JMSException | ActiveMQException e) {
            throw new IOException("The broker does not answer", e);
        }
    }
}
