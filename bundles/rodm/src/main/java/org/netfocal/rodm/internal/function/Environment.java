package org.netfocal.rodm.internal.function;

import java.time.Clock;
import java.util.List;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.rodm.internal.log.ApiStatistics;
import org.netfocal.rodm.internal.log.RodmLog;

/** What the functions need besides the model. It lasts as long as the engine. */
public record Environment(
    RodmSettings settings,
    Clock clock,
    RodmLog log,
    ApiStatistics statistics,
    MethodLibrary methods,
    List<RodmObserver> observers,
    HeapGuard heap,
    MethodWatch watch,
    QueueSignals signals,
    ActionQueue actions) {}
