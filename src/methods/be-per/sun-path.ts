import { inMonth, type Month, MONTHS } from '../../core/months';
import { cosDeg, sinDeg, sum, toDegrees } from '../../core/numbers';
import { CLIMATE } from './climate';

const LATITUDE = 50.8;
const HOUR_ANGLES = Array.from({ length: 24 }, (_, hour) => 180 - 15 * hour);

export interface Direction {
  south: number;
  west: number;
  up: number;
}

export interface SunHour {
  /** β, in degrees. */
  altitude: number;
  /** The unit vector towards the sun, as Eq. 194 and 201 give it. */
  direction: Direction;
  /** The same with the latitude terms rounded as in Eq. 418, which gives the angle of incidence. */
  printedDirection: Direction;
  /** q_s,dir,n, in W/m². */
  beam: number;
}

/** Direct sun on a plane facing it, in W/m² (Eq. 190, 192, 416, 417). */
function normalBeam(month: Month, day: number, altitude: number): number {
  const pathFactor = 0.992 / (sinDeg(altitude) + 0.15 * (altitude + 3.885) ** -1.253);
  const opticalPath =
    1.4899 -
    2.1099 * cosDeg(altitude) +
    0.6322 * cosDeg(2 * altitude) +
    0.0253 * cosDeg(3 * altitude) -
    1.0022 * sinDeg(altitude) +
    1.0077 * sinDeg(2 * altitude) -
    0.2606 * sinDeg(3 * altitude);
  const turbidity = 3.372 + 0.053 * altitude - 0.296 * cosDeg(30 * month);
  const extraterrestrial = 1353 * (1 + 0.033 * cosDeg((360 * day) / 365));
  return extraterrestrial * Math.exp(-pathFactor * opticalPath * turbidity);
}

function daylightHours(month: Month): SunHour[] {
  const { day } = inMonth(CLIMATE, month);
  // Eq. 195
  const declination = toDegrees(Math.asin(-sinDeg(23.45) * cosDeg((360 / 365) * (day + 10))));
  return HOUR_ANGLES.flatMap((hourAngle) => {
    const towardsEquator = cosDeg(declination) * cosDeg(hourAngle);
    const seenFrom = (sinLatitude: number, cosLatitude: number): Direction => ({
      south: sinLatitude * towardsEquator - cosLatitude * sinDeg(declination),
      west: -cosDeg(declination) * sinDeg(hourAngle),
      up: cosLatitude * towardsEquator + sinLatitude * sinDeg(declination),
    });
    const direction = seenFrom(sinDeg(LATITUDE), cosDeg(LATITUDE));
    if (direction.up <= 0) return [];
    const altitude = toDegrees(Math.asin(direction.up));
    const beam = normalBeam(month, day, altitude);
    return [{ altitude, direction, printedDirection: seenFrom(0.775, 0.632), beam }];
  });
}

/** Each month's characteristic day at Uccle, with its direct sun on the horizontal in Wh/m² (Eq. 189). */
export const SUN_PATHS = MONTHS.map((month) => {
  const hours = daylightHours(month);
  return { hours, onHorizontal: sum(hours.map((hour) => hour.beam * hour.direction.up)) };
});
