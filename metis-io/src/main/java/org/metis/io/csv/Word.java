package org.metis.io.csv;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import org.jspecify.annotations.Nullable;

/** The meanings that words have in the names of columns, each with its spellings. */
public enum Word {
  // The ends of a trip.
  FROM(
      "from origin origins orig org ori o source src pickup pu pick boarding checkout"
          + " von quelle origen origem origine retiro"),
  TO(
      "to destination destinations dest des d target dst dropoff do drop alighting checkin"
          + " nach ziel destino arribo"),
  START("start started starting strt begin beginning inicio debut"),
  END("end ended ending stop stopped finish until ende fin fim"),
  DEPART("depart departs departure departed dep leave abfahrt salida partida"),
  ARRIVE("arrive arrival arrived arr return ankunft llegada chegada arrivee"),
  HOME("home h residence res residential production wohnort"),
  WORK("work w workplace employment attraction arbeitsort"),
  FIRST("1 a i"),
  SECOND("2 b j"),

  // What is said of an end.
  LON("lon lng long longitude longitud"),
  LAT("lat latitude latitud"),
  X("x easting"),
  Y("y northing"),
  EDGE("edge link"),
  NODE("node junction"),
  ZONE("zone zones taz zona"),
  POINT("point geometry geom wkt coord coords coordinate coordinates centroid position"),
  PLACE(
      "location loc place station estacion terminal dock kiosk area district region tract block group bg cbg census"
          + " community county municipality commune neighborhood neighbourhood zip postcode postal"
          + " geo geocode geoid fips msoa lsoa oa maz mgra cell hex name usual"),
  ID("id ids uuid key code"),

  // When.
  TIME("time t tm  datetime timestamp stamp ts hora heure zeit uhrzeit"),
  HOUR("hour hr stunde"),
  MINUTE("minute min"),
  PERIOD("period periodo periode interval slot window bin tod"),
  DATE("date fecha datum"),
  DAY("day weekday dow month"),
  UNIT("s sec secs second seconds minutes mins hours hrs hhmm hh mm ss ms epoch unix"),
  RECORD("create created modified update updated birth"),

  // How many.
  TRIPS("count counts cnt trips flow flows journeys rides commuters s000 fahrten viajes viagens"),
  AMOUNT(
      "volume vol demand vehicles cars n jobs workers persons people riders ridership freq frequency anzahl"),
  VAGUE("total all sum weight value"),
  NUMBER("number num no nr nb"),
  MONEY("fare fares tip tips toll tolls price cost amount payment"),
  MEASURE("duration travel elapsed wait waiting free distance dist length miles km speed"),

  /** Words that change no meaning. */
  FILLER(
      "trip ride rental journey agent vehicle unique of the in at up off od utc local deg degrees"
          + " wgs 84 tpep lpep");

  private static final ImmutableMap<String, Word> BY_SPELLING = bySpelling();

  private final String spellings;

  Word(String spellings) {
    this.spellings = spellings;
  }

  /** Returns the meaning of a word in lower case, or null if it has none that we know. */
  static @Nullable Word of(String spelling) {
    return BY_SPELLING.get(spelling);
  }

  private static ImmutableMap<String, Word> bySpelling() {
    var words = ImmutableMap.<String, Word>builder();
    for (Word word : values()) {
      Splitter.on(' ').split(word.spellings).forEach(spelling -> words.put(spelling, word));
    }
    return words.buildOrThrow();
  }
}
