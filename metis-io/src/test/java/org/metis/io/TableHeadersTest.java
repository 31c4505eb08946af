package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.TableFormat;

/**
 * Headers as publishers and tools write them, over rows of our own. In a table, {@code /} between
 * spaces ends a row, and WEST and EAST are points, latitude first, on the arms 1 and 2.
 */
class TableHeadersTest extends Scratch {
  private static final RoadGraph STAR = Star.graph();

  @ParameterizedTest
  @ValueSource(
      strings = {
        // New York's yellow taxis, and its hired cars
        "VendorID,tpep_pickup_datetime,tpep_dropoff_datetime,passenger_count,trip_distance,RatecodeID,PULocationID,DOLocationID,payment_type,fare_amount,total_amount"
            + " / 1,2024-05-14 07:30:00,2024-05-14 07:41:00,2,1.3,1,1,2,1,11.4,17.4 / 2,2024-05-14 17:35:00,2024-05-14 17:52:00,3,1.2,1,2,1,2,14.2,18.2",
        "dispatching_base_num,request_datetime,on_scene_datetime,pickup_datetime,dropOff_datetime,PUlocationID,DOlocationID,trip_time,base_passenger_fare"
            + " / B1,2024-05-14 06:50:00,2024-05-14 06:58:00,2024-05-14 07:01:00,2024-05-14 08:00:00,1,2,600,9"
            + " / B1,2024-05-14 16:50:00,2024-05-14 16:58:00,2024-05-14 17:01:00,2024-05-14 18:00:00,2.0,1.0,700,9",
        "pickup_datetime,pickup_latitude,pickup_longitude,dropoff_latitude,dropoff_longitude,fare,tip,total"
            + " / 2024-05-14 07:00:00,WEST,EAST,14.50,3.00,17.50 / 2024-05-14 17:00:00,EAST,WEST,16.00,0.00,16.00",
        // Chicago's taxis
        "Trip ID,Taxi ID,Trip Start Timestamp,Trip End Timestamp,Trip Seconds,Pickup Census Tract,Dropoff Census Tract,Pickup Community Area,Dropoff Community Area,Trip Total,"
            + "Pickup Centroid Latitude,Pickup Centroid Longitude,Pickup Centroid Location,Dropoff Centroid Latitude,Dropoff Centroid Longitude,Dropoff Centroid  Location"
            + " / a1,k7,05/14/2024 07:30:00 AM,05/14/2024 07:45:00 AM,600,,,3,3,11.25,WEST,POINT (9.991 50.0),EAST,POINT (10.009 50.0)"
            + " / b2,k7,05/14/2024 05:30:00 PM,05/14/2024 05:45:00 PM,720,,,3,3,9.75,EAST,POINT (10.009 50.0),WEST,POINT (9.991 50.0)",
        // Citi Bike until 2021, and since
        "tripduration,starttime,stoptime,start station id,start station name,start station latitude,start station longitude,end station id,end station name,end station latitude,end station longitude,bikeid,birth year"
            + " / 840,5/14/2015 7:30,5/14/2015 7:45,3,A,WEST,3,B,EAST,9001,1980 / 660,5/14/2015 17:30,5/14/2015 17:40,3,B,EAST,3,A,WEST,9001,1990",
        "ride_id,rideable_type,started_at,ended_at,start_station_name,start_station_id,end_station_name,end_station_id,start_lat,start_lng,end_lat,end_lng,member_casual"
            + " / A1,classic_bike,2024-05-14 07:30:00.250,2024-05-14 07:44:00.100,A,5.01,B,6.02,WEST,EAST,member"
            + " / B2,classic_bike,2024-05-14 17:30:00.250,2024-05-14 17:41:00.900,B,6.02,A,5.01,EAST,WEST,casual",
        // The bicycles of London, twice, of Helsinki and of Mexico City
        "Rental Id,Duration,Bike Id,End Date,EndStation Id,EndStation Name,Start Date,StartStation Id,StartStation Name"
            + " / 51,240,3,14/05/2016 08:04,2,B,14/05/2016 07:58,1,A / 52,240,3,14/05/2016 18:04,1,A,14/05/2016 17:58,2,B",
        "Number,Start date,Start station number,Start station,End date,End station number,End station,Bike number,Total duration,Total duration (ms)"
            + " / 51,2024-05-14 07:58,1,A,2024-05-14 08:04,2,B,3,6m 0s,360000 / 52,2024-05-14 17:58,2,B,2024-05-14 18:04,1,A,3,6m 0s,360000",
        "Departure,Return,Departure station id,Departure station name,Return station id,Return station name,Covered distance (m),Duration (sec.)"
            + " / 2021-05-31T07:57:25,2021-05-31T08:05:46,1,A,2,B,2043,500 / 2021-05-31T17:57:25,2021-05-31T18:05:46,2,B,1,A,2043,500",
        "Genero_Usuario,Edad_Usuario,Bici,Ciclo_Estacion_Retiro,Fecha_Retiro,Hora_Retiro,Ciclo_EstacionArribo,Fecha_Arribo,Hora_Arribo"
            + " / M,30,3,1,14/05/2024,07:58:01,2,14/05/2024,08:04:10 / F,31,3,2,14/05/2024,17:58:01,1,14/05/2024,18:04:10",
        // Austin's scooters
        "ID,Vehicle Type,Trip Duration,Start Time,End Time,Modified Date,Month,Hour,Day of Week,Council District (Start),Council District (End),Census Tract Start,Census Tract End,Start Time (US/Central)"
            + " / a,scooter-x,300,05/14/2019 07:15:00 AM,05/14/2019 07:30:00 AM,05/15/2019 01:00:00 AM,5,7,2,9,9,1,2,05/14/2019 02:15:00 AM"
            + " / b,scooter-x,300,05/14/2019 05:15:00 PM,05/14/2019 05:30:00 PM,05/15/2019 02:00:00 AM,5,17,2,9,9,2,1,05/14/2019 12:15:00 PM",
        // Travel surveys and models
        "hh_id,person_id,trip_id,travel_date,depart_hour,depart_minute,arrive_hour,o_purpose,d_purpose,home_taz,o_taz,d_taz,num_travelers"
            + " / 1,11,111,2023-05-16,7,58,8,3,3,3,1,2,2 / 1,11,112,2023-05-16,17,5,18,3,3,3,2,1,1",
        "HOUSEID,TDTRPNUM,STRTTIME,ENDTIME,OTAZ,DTAZ,TRIPID / 1,1,0758,0810,1,2,a / 1,2,1705,1730,2,1,b",
        "agent_id,o_zone_id,d_zone_id,departure_time_in_min,arrival_time_in_min / 1,1,2,450.5,470 / 2,2,1,1030,1050",
        "origin_zone,destination_zone,Start Time (min) / 1,2,450 / 2,1,1030",
        // Others
        "from_stop_id,to_stop_id,Abfahrt / 1,2,7h30 / 2,1,17h",
        "lat1,lon1,lat2,lon2,timestamp / WEST,EAST,1715671800 / EAST,WEST,1715707800",
        "when,pickup,dropoff / 7:30,\"(WEST)\",\"(EAST)\" / 17:30,\"(EAST)\",\"(WEST)\"",
        "time,origin_geom,dest_geom / 7:30,POINT(9.991 50.0),POINT(10.009 50.0) / 17:30,POINT(10.009 50.0),POINT(9.991 50.0)",
        "home_lat,home_lon,work_lat,work_lon,depart / WEST,EAST,7:30 / EAST,WEST,17:30",
        "STARTLAT,STARTLON,ENDLAT,ENDLON,STARTTIME / WEST,EAST,7:30 / EAST,WEST,17:30",
        "from,to,origin,destination / 7:30,7:45,1,2 / 17:30,17:45,2,1"
      })
  void readsOneTripARow(String table) throws IOException {
    assertThat(Star.cells(read(table))).isEqualTo("1>2@7*1 2>1@17*1");
    assertThat(notes()).contains("Each row is one trip");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "origin,destination,trips",
        "O,D,Trips",
        "from_id,to_id,trips",
        "source,target,flow",
        "from_zone,to_zone,count",
        "from_zone,to_zone,num_trips",
        "from_zone,to_zone,trip_count",
        "from_zone,to_zone,n",
        "o_zone_id,d_zone_id,volume",
        "orig_taz,dest_taz,total",
        "i,j,value",
        "geo_code1,geo_code2,all",
        "Area of residence,Area of workplace,Commuters",
        "start,end,vehicles",
        "OTAZ,DTAZ,car_trips",
        "Quelle,Ziel,Fahrten",
        "zona_origen,zona_destino,viajes",
        "origin_sa2,destination_sa2,weight"
      })
  void readsCounts(String header) throws IOException {
    assertThat(Star.cells(read(header + " / 1,2,7 / 2,3,5"))).isEqualTo("1>2@0*7 2>3@0*5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "w_geocode,h_geocode,S000,SA01,SA02,createdate / 2,1,7,1,4,20230321 / 3,2,5,2,2,20230321 | 1>2@0*7 2>3@0*5",
        "id,depart,from_zone,to_zone,trips / 1,7:00,1,2,7 / 2,8:00,2,3,5 | 1>2@7*7 2>3@8*5",
        "from,to,hour,trips / 1,2,7,4 / 2,1,17,2 | 1>2@7*4 2>1@17*2",
        "from,to,start_hour,end_hour,trips / 1,2,7,9,4 | 1>2@7*2 1>2@8*2",
        "from,to,time,trips / 1,2,07:00-09:00,4 / 2,1,23:00 - 01:00,2 | 1>2@7*2 1>2@8*2 2>1@23*1 2>1@24*1",
        "from,to,period,trips / 1,2,7-9 AM,4 / 2,1,11 to 1 PM,2 | 1>2@7*2 1>2@8*2 2>1@11*1 2>1@12*1",
        "from,to,hours of departure,trips / 1,2,7-9,4 | 1>2@7*2 1>2@8*2",
        "o,d,time_period,volume / 1,2,0700_0900,4 | 1>2@7*2 1>2@8*2",
        "o,d,time,trips / 1,2,2024-05-14 07:00-09:00,4 | 1>2@7*2 1>2@8*2",
        "o,d,date,hour,trips / 1,2,20240514,7,1 / 1,2,20240515,7,2 | 1>2@31*2 1>2@7*1",
        "o,d,trips,travel_time,distance,avg_cost / 1,2,3,12.5,4,2 | 1>2@0*3",
        "o,d,trips / 1,2,3 / ,2,4 / 2,,0 / Total,,7 | 1>2@0*3 ?>?@0*1",
        "From 1 May,To 31 May / o,d,depart,x,trips / ,,[h],-,veh / 1,2,7,a,3 / 2.0,1E0,8,b,1 | 1>2@7*3 2>1@8*1",
        ",1,2, / 1,0,7,4 / 2,1,0, | 1>2@0*7 2>1@0*1 ?>?@0*1",
        "o,d,trips / 1,2,3 / o,d,trips / 2,1,1 | 1>2@0*3 2>1@0*1",
        ",1,2,3 / 1,0,7,2 / 2,1,0,5 / 3,0,3,0 | 1>2@0*7 1>3@0*2 2>1@0*1 2>3@0*5 3>2@0*3",
        "Trips,, / zone,1,2,Total / 1,-,7,7 / 2,1,,1 / Total,1,7,8 | 1>2@0*7 2>1@0*1",
        "origin,2,3 / 1,7,2 | 1>2@0*7 1>3@0*2",
        "to\\from,1,2 / 1,0,7 / 2,1,0 | 1>2@0*1 2>1@0*7",
        ",1,2 / 1,0,7 / 2,x,0 | 1>2@0*7 ?>?@0*1"
      })
  void readsMatrices(String table, String cells) throws IOException {
    assertThat(Star.cells(read(table))).isEqualTo(cells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "o,d,pendler / 1,2,7 | --column count=pendler",
        "o,d,car_trips,bus_trips / 1,2,7,3 | --column count=car_trips or --column count=bus_trips",
        "id,depart,o,d,volume / a,7:00,1,2,7 | --column count=volume",
        "depart,from_lat,from_lon,to_lat,to_lon,weight / 7:00,WEST,EAST,12 | --column count=",
        "o,d,begin,end,trips / 1,2,7,8,40 / 1,2,8,9,20 | --depart-unit hours or seconds",
        "o,d,fare,total / 1,2,12.5,17.5 | --column count=total",
        "pickup_zone,dropoff_zone,time,total / 1,2,7:00,17.5 | --column count=total",
        "o,d,period,trips / 1,2,AM,4 / 1,2,PM,2 | --column depart=period",
        "id,o,d,arrival_time / a,1,2,7:30 / b,1,2,8:30 | --column depart=",
        "id,o,d,Abfahrtszeit,Ankunftszeit / a,1,2,7:30,7:40 | --column depart=Abfahrtszeit or",
        "o,d,day,hour,trips / 1,2,Mon,7,1 / 1,2,Tue,7,1 | --column date=",
        "origin tract,origin area,dest area,trips / 1,2,3,1 | --column 'from=origin tract' or",
        "1,2,7 / 2,3,5 | has no header with both ends"
      })
  void refusesTwoReadingsAndShowsTheFlag(String table, String message) {
    assertRefused(() -> read(table), message);
  }

  @Test
  void theUserMayStateAnyColumnOrNone() throws IOException {
    TableFormat format =
        TableFormat.DETECTED.withColumn("from", "b").withColumn("to", "A").withColumn("count", "3");

    assertThat(Star.cells(read("a,b,c / 1,2,7", format))).isEqualTo("2>1@0*7");
    assertThat(Star.cells(read("a,b,trips / 1,2,7", format.withColumn("count", ""))))
        .isEqualTo("2>1@0*1");
    assertThat(
            Star.cells(read("1,2,7 / 2,3,5", format.withColumn("from", "1").withColumn("to", "2"))))
        .isEqualTo("1>2@0*7 2>3@0*5");
    assertRefused(
        () -> read("o,d / 1,2", TableFormat.DETECTED.withColumn("count", "k")),
        "has no column 'k'");
    assertRefused(
        () -> read("o,d / 1,2", TableFormat.DETECTED.withColumn("size", "o")),
        "'size'",
        "from_lon");
  }

  @Test
  void saysHowEachColumnWasRead() throws IOException {
    read("PULocationID,DOLocationID,pickup_hour,n,remark / 1,2,7,3,x");

    assertThat(notes())
        .contains(
            "depart = pickup_hour (hours), count = n, from = PULocationID (zones), to = DOLocationID (zones).")
        .contains("Each row is a count of trips. These are ignored: remark.");
  }

  @Test
  void idsThatFitNothingAreCalledZones() throws IOException {
    assertThat(read("origin,destination,trips / 9001,9002,1").trips().get(0).origin().toString())
        .contains("no zone or node '9001'");
  }

  @Test
  void aModeCountsOnlyIfAllItsValuesAreClasses() throws IOException {
    assertThat(read("o,d,mode / 1,2,Bus / 1,2,car").trips())
        .extracting(trip -> trip.vehicle().vehicleClass())
        .containsExactly(VehicleClass.BUS, VehicleClass.PASSENGER);
    read("o,d,mode / 1,2,bus / 1,2,other");
    assertThat(notes()).contains("These are ignored: mode.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Deliver to\nthe depot", "Deliver to\nUnit 4, Dock 2, Mill Road, Northside"})
  void aQuotedCellMayRunOverLines(String remark) throws IOException {
    assertThat(read("id,o,d,remark / a,1,2,\"" + remark + "\" / b,2,1,none").trips())
        .extracting(Trip::id)
        .containsExactly("a", "b");
  }

  private Demand read(String table) throws IOException {
    return read(table, TableFormat.DETECTED);
  }

  private Demand read(String table, TableFormat format) throws IOException {
    String text =
        table.replace(" / ", "\n").replace("WEST", "50.0,9.991").replace("EAST", "50.0,10.009");
    return DemandFiles.read(
        List.of(file("t.csv", text)), STAR, options().tableFormat(format).build());
  }
}
