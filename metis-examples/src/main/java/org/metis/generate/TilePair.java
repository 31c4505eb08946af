package org.metis.generate;

import org.metis.generate.Tiles.Tile;

/** A cell of the origin-destination matrix. */
record TilePair(Tile origin, Tile destination) {}
