// The package's public types. Headings are radians, counter-clockwise from the x axis.

export interface Point {
  x: number;
  y: number;
}

export interface Pose extends Point {
  heading: number;
}

/** The headings from `start`, counter-clockwise over `width` (0 to 2π). */
export interface HeadingInterval {
  start: number;
  width: number;
}

/** A point that may be passed with any heading of an interval. */
export interface Sector extends Point, HeadingInterval {}

export interface Segment {
  /** Left turn, straight or right turn. */
  type: "L" | "S" | "R";
  /** In the units of the coordinates. */
  length: number;
}

export interface Path {
  length: number;
  /** The segments' letters, such as "LSR". */
  word: string;
  departure: number;
  arrival: number;
  segments: Segment[];
}

/** Degrees on WGS 84. The radius and all lengths are then in metres. */
export interface Place {
  latitude: number;
  longitude: number;
}

/** What an altitude is measured from. */
export type AltitudeFrame = "sea" | "home" | "terrain";

export interface TargetDetails {
  name?: string;
  /** The one heading, or the interval of headings, with which the target must be passed. */
  window?: number | HeadingInterval;
  /** The heading here of the tour to be graded. */
  givenHeading?: number;
  altitude?: number;
  altitudeFrame?: AltitudeFrame;
  /** Makes it a disc: passing anywhere this near visits it. */
  reach?: number;
  /** Makes it a survey line, flown straight between its position and this, in either direction. */
  to?: Point | Place;
  /** The line may only be flown towards `to`. */
  oneWay?: boolean;
  /** The commands that an imported mission had here. Pass it on unchanged. */
  mission?: string;
}

export type Target = readonly [x: number, y: number] | ((Point | Place) & TargetDetails);

/** A target's index, counted from 0, or its name. */
export type TargetReference = number | string;

export interface Precedence {
  before: TargetReference;
  after: TargetReference;
}

export interface SolveInput {
  targets: readonly Target[];
  /** The least turning radius, in the units of the coordinates. */
  radius: number;
  /** Where x and y are 0, as metres east and north. For places, one is chosen if it is absent. */
  origin?: Place;
  /** The rest of an imported mission, such as its fence. Pass it on unchanged. A tour that crosses
   * the fence gets a notice with the code "fence". */
  mission?: string;

  /** With `start` or `end` the tour is an open path, unless both name the same target. */
  start?: TargetReference;
  end?: TargetReference;
  precedences?: readonly Precedence[];
  /** Your own order, for `keepOrder` and `grade`. By default, that of `targets`. */
  givenOrder?: readonly TargetReference[];
  /** Chooses only the headings. */
  keepOrder?: boolean;
  /** Also measures your own tour against the optimum. */
  grade?: boolean;

  /** Stops once the tour is proven within this many percent of the best. By default 0.1. */
  gap?: number;
  /** Seconds, or Infinity. By default 30. */
  timeLimit?: number;
  /** Megabytes, over all workers. By default 1024. */
  memoryLimit?: number;
  /** Solves exactly over this many heading intervals, instead of refining to `gap`. */
  intervals?: number;
  seed?: number;
  /** Also gives the result a `certificate`. It uses one worker, and a slower method. */
  certify?: boolean;
  /** At most this many; by default one for each core. With 1, the same seed gives the same result. */
  workers?: number;

  /** Aborting it resolves the solve with the best result so far, as "cancelled". */
  signal?: AbortSignal;
  /** Hears each result before the last. If it throws, the solve ends and rejects with that. */
  onProgress?: (result: Result) => void;
}

export interface Leg {
  from: number;
  to: number;
  /** On a point, inside a disc, or on an end of a line. A line lies between two legs. */
  from_position: Point;
  to_position: Point;
  departure: number;
  arrival: number;
  segments: Segment[];
}

export interface RelaxedLeg extends Leg {
  departure_interval: HeadingInterval;
  arrival_interval: HeadingInterval;
}

export interface ResultTarget extends Point, Partial<Place> {
  name: string;
  window?: HeadingInterval;
  given_heading?: number;
  altitude?: number;
  altitude_frame?: AltitudeFrame;
  reach?: number;
  to?: Point & Partial<Place>;
  one_way?: boolean;
  mission?: string;
}

/** What a notice is about. Its sentence may be reworded in any release; its code stays. */
export type NoticeCode =
  | "other"
  | "skipped"
  | "assumed"
  | "home_unused"
  | "altitude"
  | "projection"
  | "mission_order"
  | "fence"
  | "untested"
  | "merged"
  | "idle_rule"
  | "infeasible"
  | "memory"
  | "precision";

/** The JSON result format, which the page and the command line share. */
interface ResultFields {
  /** 2 if a target is a disc or a line. */
  format: 1 | 2;
  radius: number;
  seconds: number;
  targets: ResultTarget[];
  /** The problem's rules, each absent unless it was set. */
  start?: number;
  end?: number;
  precedences?: { before: number; after: number }[];
  given_order?: number[];
  keep_order?: boolean;
  grade?: boolean;
  /** For places: the projection's centre, and its worst error of scale over the targets. */
  origin?: Place;
  distortion_percent?: number;
  mission?: string;
  /** The sum of the survey lines. Both bounds include it. */
  line_length: number;
  /** With lines: the rest of the tour, and the gap on that alone. */
  turn_length?: number | null;
  turn_gap_percent?: number | null;
  /** The targets in visiting order. A closed tour's return to its first is not listed. */
  order: number[];
  tour: Leg[];
  /** Null while none is known. */
  relaxed_tour: RelaxedLeg[] | null;
  /** The best straight-line tour known. */
  euclidean_order: number[];
  /** For each target, the headings that a better tour could still use. */
  alive_headings: HeadingInterval[][];
  notices: string[];
  /** One for each notice. */
  notice_codes: NoticeCode[];
  /** With `certify`, in the last result. Saved as JSON, `dubins-bounds-check` verifies it. */
  certificate?: {
    format: 1;
    problem: object;
    radius: number;
    lower_bound: number;
    tour?: object[];
    proof: object;
  };
  /** Where the search branched: its nodes so far, and those that still wait. */
  nodes?: number;
  open_nodes?: number;
  /** With `intervals`. */
  euclidean_bound?: number;
  /** With `grade`: your tour, and the least and the most by which it exceeds the optimum. */
  given_tour?: Leg[];
  given_length?: number;
  least_excess_percent?: number;
  most_excess_percent?: number | null;
}

/** No tour is shorter than `lower_bound`, and `tour` is `upper_bound` long, whatever the status. */
export interface BoundedResult extends ResultFields {
  status: "running" | "gap_reached" | "solved" | "time_limit" | "memory_limit" | "cancelled";
  lower_bound: number;
  upper_bound: number;
  /** Null over a lower bound of 0. */
  gap_percent: number | null;
}

/** No tour obeys the rules. A notice names the cause. */
export interface InfeasibleResult extends ResultFields {
  status: "infeasible";
  lower_bound: null;
  upper_bound: null;
  gap_percent: number | null;
}

export type Result = BoundedResult | InfeasibleResult;

/** Input that cannot be solved. The message names the cause. */
export class InputError extends Error {}

/** A flyable tour and a proven lower bound. The work is done in workers. */
export function solve(input: SolveInput): Promise<Result>;

/** The shortest forward path between two poses. */
export function dubinsPath(from: Pose, to: Pose, radius: number): Promise<Path>;

/** The shortest path that leaves and arrives with any headings of two intervals. */
export function intervalPath(from: Sector, to: Sector, radius: number): Promise<Path>;
