package org.netfocal.gmfhs.internal.aggregation;

import org.netfocal.api.rodm.ObjectId;

/** A link from the AggregationParent field of a child to the AggregationChild of a parent. */
record AggregationLink(ObjectId child, ObjectId parent) {}
