/**
 * The one way to name a part of a message, for rules, for the tables of a feature and for what the server sends. A
 * {@link org.mcxbdd.elements.View} reads an {@link org.mcxbdd.elements.Element}, a {@link org.mcxbdd.elements.Draft}
 * writes it. docs/elements.md lists the names.
 */
@NullMarked
package org.mcxbdd.elements;

import org.jspecify.annotations.NullMarked;
