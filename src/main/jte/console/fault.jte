@import org.magpipe.access.Permission
@import org.magpipe.console.Page
@import org.magpipe.fault.FaultWords
@import org.magpipe.fault.Faults
@param Page page
@param Faults.Fault fault
<%-- The cause may name the service's own paths and hosts. --%>
<li><p><b>${page.say("fault", page.words().of(FaultWords.subject(fault.subject())))}</b> ${page.may(Permission.WATCH) ? page.words().of(FaultWords.cause(fault.message())) : page.say("fault.for-staff")} <small>${page.say("fault.retried", page.ago(fault.since()), page.words().number(fault.attempts()))}</small></p></li>
