package org.mcxbdd;

import org.mcxbdd.api.McxFeatures;

/** Every shipped scenario, against the environment that {@code -Dmcx.env} names or else the reference client. */
@McxFeatures
class FeaturesTest {}
