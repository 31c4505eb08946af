/** Readers and writers of networks, demand and routes, and the SUMO runner. */
@SuppressWarnings("requires-automatic") // Some parsers declare no module.
module org.metis.io {
  requires transitive org.metis.core;
  requires com.fasterxml.aalto;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires com.google.protobuf;
  requires de.siegmar.fastcsv;
  requires io.jhdf;
  requires it.unimi.dsi.fastutil.core;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.codehaus.stax2;
  requires org.dhatim.fastexcel.reader;
  requires org.locationtech.jts;
  requires osmpbf;
  requires proj4j;

  exports org.metis.io;
  exports org.metis.io.file;
  exports org.metis.io.place;
  exports org.metis.io.simulation;
}
