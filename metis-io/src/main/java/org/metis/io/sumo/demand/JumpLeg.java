package org.metis.io.sumo.demand;

/**
 * Marks a trip as one part of a vehicle's way. A vehicle that jumps leaves the road at a stop and
 * comes back elsewhere, so strategies see each part as a trip, and the writer joins them again.
 *
 * @param vehicleId the vehicle's id, which is also that of its first part
 * @param index which part this is, from 0
 * @param count how many parts there are
 */
public record JumpLeg(String vehicleId, int index, int count) {
  /** Returns the id of the trip that is a vehicle's part. */
  public String tripId(int part) {
    return part == 0 ? vehicleId : vehicleId + "#jump" + part;
  }
}
