package org.metis.graph;

/** The kinds of vehicle that a road may admit or refuse. The names are SUMO's, in upper case. */
public enum VehicleClass {
  /** An ordinary car, and the default. */
  PASSENGER,
  /** A car with access to private roads. */
  PRIVATE,
  /** An ambulance or fire engine. */
  EMERGENCY,
  /** A police car. */
  AUTHORITY,
  /** A military vehicle. */
  ARMY,
  /** A car with special permits. */
  VIP,
  /** A high-occupancy vehicle. */
  HOV,
  /** A taxi. */
  TAXI,
  /** An urban bus. */
  BUS,
  /** An overland bus. */
  COACH,
  /** A delivery van. */
  DELIVERY,
  /** A lorry. */
  TRUCK,
  /** A lorry with a trailer. */
  TRAILER,
  /** A motorcycle. */
  MOTORCYCLE,
  /** A moped. */
  MOPED,
  /** A bicycle. */
  BICYCLE,
  /** A person on foot. */
  PEDESTRIAN,
  /** An electric car. */
  EVEHICLE,
  /** A tram. */
  TRAM,
  /** A train. */
  RAIL,
  /** An urban train. */
  RAIL_URBAN,
  /** An electric train. */
  RAIL_ELECTRIC,
  /** A high-speed train. */
  RAIL_FAST,
  /** An underground train. */
  SUBWAY,
  /** A ship. */
  SHIP,
  /** A scooter. */
  SCOOTER,
  /** A wheelchair. */
  WHEELCHAIR,
  /** A cable car. */
  CABLE_CAR,
  /** An aircraft. */
  AIRCRAFT,
  /** A drone. */
  DRONE,
  /** A freight container. */
  CONTAINER,
  /** A class whose meaning the user decides. */
  CUSTOM1,
  /** A second class whose meaning the user decides. */
  CUSTOM2,
  /** A vehicle that disregards access rules, and so may use every edge and turn. */
  IGNORING
}
