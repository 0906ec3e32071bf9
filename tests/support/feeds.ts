import { strToU8, zipSync } from "fflate";

/** Routes V1 and V2 run along the valley, where V2 meets V1 inside a section. Route H branches off at Birch. */
export const VALLEY_FEED = {
  "agency.txt": "agency_name\nValley Rail",
  "routes.txt":
    "route_id,route_short_name,route_long_name,route_type\nbus,7,Town,3\nV1,V1,Alder - Cedar,2\nV2,V2,Cedar - Alder,2\nH,H,Alder - Höhe,2\nidle,,,2",
  "trips.txt": "route_id,service_id,trip_id,trip_short_name\nV1,w,a,101\nV2,w,b,102\nH,w,c,201\nbus,w,d,",
  "calendar_dates.txt": "service_id,date,exception_type\nw,20200304,1\nw,20200306,1",
  "stops.txt": "stop_id,stop_name\nA,Alder\nB,Birch\nC,Cedar\nH,Höhe",
  "stop_times.txt": `trip_id,stop_sequence,stop_id,arrival_time,departure_time
a,1,A,6:00:00,6:00:00\na,2,B,6:10:00,6:11:00\na,3,C,6:21:00,6:21:00
b,1,C,6:15:00,6:15:00\nb,2,B,6:25:00,6:26:00\nb,3,A,6:36:00,6:36:00
c,1,A,7:00:00,7:00:00\nc,2,B,7:10:00,7:11:00\nc,3,H,7:30:00,7:30:00\n`,
};

export function zipped(tables, { folder = "", level = 6 } = {}) {
  const files = Object.entries(tables).map(([name, text]) => [
    folder + name,
    typeof text === "string" ? strToU8(text) : text,
  ]);
  return zipSync(Object.fromEntries(files), { level });
}
