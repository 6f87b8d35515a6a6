/** Reads text in any common encoding, writes files whole, and keeps text as text in them. For our own bundles. */
@NullMarked
package org.epifold.analysis.files;

import org.jspecify.annotations.NullMarked;
