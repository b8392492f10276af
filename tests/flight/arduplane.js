// A model of how ArduPlane follows waypoints, at its default settings. The aircraft is a point at
// one height and airspeed, whose bank lags behind what its L1 guidance asks for. docs/autopilots.md
// says what that leaves out. Places are [east, north] in metres, and angles are counter-clockwise.

const GRAVITY = 9.80665;
const STEP_SECONDS = 0.1; // Navigation runs at 10 Hz.
const L1_PERIOD = 17; // NAVL1_PERIOD
const L1_DAMPING = 0.75; // NAVL1_DAMPING
const LARGEST_TURN_DISTANCE = 90; // WP_RADIUS
const ROLL_SECONDS = 0.5; // RLL2SRV_TCONST
const LONGEST_FLIGHT_SECONDS = 36_000;

const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
const size = (a) => Math.hypot(...a);
const turn = (from, to) => Math.atan2(cross(from, to), dot(from, to));
const limited = (value, most) => Math.min(Math.max(value, -most), most);
const isAbeam = (place, from, to) => dot(minus(place, to), minus(to, from)) >= 0;

/** The angle from the ground track to the point of the leg that lies `lookAhead` metres ahead. */
function bearingError(place, track, from, to, lookAhead) {
  const leg = minus(to, from);
  const fromStart = minus(place, from);
  const along = dot(fromStart, leg) / size(leg);
  const isFarBehind = size(fromStart) > lookAhead && along < -Math.SQRT1_2 * size(fromStart);
  if (isFarBehind) return turn(track, minus(from, place));
  const leftOfLeg = cross(leg, fromStart) / size(leg);
  return turn(track, leg) - Math.asin(limited(leftOfLeg / lookAhead, Math.SQRT1_2));
}

/** How near the aircraft must come before it goes on to `next`. */
function acceptance(from, waypoint, next, lookAhead) {
  if (!next) return 0;
  if (waypoint.radius > 0) return waypoint.radius;
  const corner = turn(minus(waypoint.place, from), minus(next.place, waypoint.place));
  const share = Math.min(Math.abs(corner) / (Math.PI / 2), 1);
  return share * Math.min(lookAhead, LARGEST_TURN_DISTANCE);
}

/**
 * The places that the aircraft passes, from the first waypoint until it is abeam of the last.
 * A waypoint is `{ place, radius }`, and `wind` blows towards the east.
 */
export function fly(waypoints, { speed, bankDegrees, wind = 0 }) {
  let place = waypoints[0].place;
  let from = place;
  const course = turn([1, 0], minus(waypoints[1].place, place));
  let heading = course + Math.asin((wind * Math.sin(course)) / speed);
  let [bank, lastError] = [0, 0];
  const velocity = (direction) => [speed * Math.cos(direction) + wind, speed * Math.sin(direction)];
  const path = [place];

  for (let active = 1; active < waypoints.length;) {
    if (path.length * STEP_SECONDS > LONGEST_FLIGHT_SECONDS) throw new Error("it never arrives");
    const waypoint = waypoints[active];
    const groundSpeed = size(velocity(heading));
    const lookAhead = (L1_DAMPING * L1_PERIOD * groundSpeed) / Math.PI;
    let error = bearingError(place, velocity(heading), from, waypoint.place, lookAhead);
    // With the leg right behind it, the aircraft keeps to the side that it has chosen.
    const isBehind = (angle) => Math.abs(angle) > 0.9 * Math.PI;
    if (isBehind(error) && isBehind(lastError) && error * lastError < 0) error = lastError;
    lastError = error;
    const sideways =
      ((2 * L1_DAMPING * groundSpeed) ** 2 / lookAhead) * Math.sin(limited(error, Math.PI / 2));
    const wanted = limited(Math.atan2(sideways, GRAVITY), (bankDegrees * Math.PI) / 180);

    const near = acceptance(from, waypoint, waypoints[active + 1], lookAhead);
    if (size(minus(waypoint.place, place)) <= near || isAbeam(place, from, waypoint.place)) {
      const next = waypoints[++active];
      from = next && isAbeam(place, waypoint.place, next.place) ? place : waypoint.place;
    }

    const newBank = wanted + (bank - wanted) * Math.exp(-STEP_SECONDS / ROLL_SECONDS);
    const turned = (STEP_SECONDS * GRAVITY * Math.tan((bank + newBank) / 2)) / speed;
    const [east, north] = velocity(heading + turned / 2);
    place = [place[0] + east * STEP_SECONDS, place[1] + north * STEP_SECONDS];
    [bank, heading] = [newBank, heading + turned];
    path.push(place);
  }
  return path;
}

export const lengthOf = (path) =>
  path.slice(1).reduce((sum, place, index) => sum + size(minus(place, path[index])), 0);

/** How near the path comes to the target. */
export const missOf = (path, target) =>
  path.slice(1).reduce((least, end, index) => {
    const [step, offset] = [minus(end, path[index]), minus(target, path[index])];
    const share = Math.min(Math.max(dot(offset, step) / dot(step, step), 0), 1);
    return Math.min(least, size(minus(offset, [share * step[0], share * step[1]])));
  }, Infinity);
