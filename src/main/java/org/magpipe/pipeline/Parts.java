package org.magpipe.pipeline;

import java.nio.file.Path;
import org.magpipe.fault.Faults;
import org.magpipe.ledger.Ledger;
import org.magpipe.settings.Settings;
import org.magpipe.store.Store;
import org.magpipe.zone.Transfers;

/**
 * What a process has opened. The classes that wire the routes take it apart; no step of a route is given it.
 *
 * @param spool a folder of this process's own, for copies of dumps and sheets
 */
record Parts(Settings settings, Ledger ledger, Store store, Faults faults, Transfers transfers, Path spool) {}
