(* Stresses records of reals, options and a recursive scene: a ray tracer with shadows and reflections. *)

structure Vec =
struct
  type t = {x : real, y : real, z : real}
  fun make (x, y, z) : t = {x = x, y = y, z = z}
  fun zip f (a : t, b : t) = make (f (#x a, #x b), f (#y a, #y b), f (#z a, #z b))
  val add = zip Real.+
  val sub = zip Real.-
  fun scale k ({x, y, z} : t) = make (k * x, k * y, k * z)
  fun dot (a : t, b : t) = #x a * #x b + #y a * #y b + #z a * #z b
  fun unit v = scale (1.0 / Math.sqrt (dot (v, v))) v
end

type ray = {origin : Vec.t, direction : Vec.t}
type sphere = {centre : Vec.t, radius : real}
type hit = {distance : real, normal : Vec.t}

datatype scene = Ball of sphere | Group of sphere * scene list

fun distanceTo ({origin, direction} : ray) ({centre, radius} : sphere) =
  let
    val offset = Vec.sub (centre, origin)
    val along = Vec.dot (offset, direction)
    val square = along * along - Vec.dot (offset, offset) + radius * radius
  in
    if square < 0.0 then NONE
    else
      let val half = Math.sqrt square
      in if along + half < 0.0 then NONE else SOME (if along > half then along - half else along + half) end
  end

fun pointOn ({origin, direction} : ray, distance) = Vec.add (origin, Vec.scale distance direction)

fun intersect ray (scene, best : hit option) =
  let
    fun nearer sphere =
      Option.mapPartial
        (Option.filter (fn d => case best of NONE => true | SOME {distance, ...} => d < distance))
        (distanceTo ray sphere)
  in
    case scene of
      Ball sphere =>
        (case nearer sphere of
           NONE => best
         | SOME d => SOME {distance = d, normal = Vec.unit (Vec.sub (pointOn (ray, d), #centre sphere))})
    | Group (bound, parts) => if isSome (nearer bound) then foldl (intersect ray) best parts else best
  end

val light = Vec.unit (Vec.make (1.0, 3.0, ~2.0))

fun shade (_, _, 0) = 0.0
  | shade (scene, ray as {direction, ...} : ray, bounces) =
      case intersect ray (scene, NONE) of
        NONE => 0.1
      | SOME {distance, normal} =>
          let
            val point = Vec.add (pointOn (ray, distance), Vec.scale 0.000001 normal)
            val facing = Vec.dot (normal, light)
            val lit = facing > 0.0 andalso not (isSome (intersect {origin = point, direction = light} (scene, NONE)))
            val mirrored = Vec.sub (direction, Vec.scale (2.0 * Vec.dot (direction, normal)) normal)
          in
            (if lit then 0.7 * facing else 0.0)
            + 0.3 * shade (scene, {origin = point, direction = mirrored}, bounces - 1)
          end

fun build (1, centre, radius) = Ball {centre = centre, radius = radius}
  | build (level, centre, radius) =
      let
        val step = 3.0 * radius / Math.sqrt 12.0
        fun child (x, z) = build (level - 1, Vec.add (centre, Vec.make (x * step, step, z * step)), radius / 2.0)
      in
        Group ({centre = centre, radius = 3.0 * radius},
               Ball {centre = centre, radius = radius}
               :: map child [(1.0, 1.0), (1.0, ~1.0), (~1.0, 1.0), (~1.0, ~1.0)])
      end

fun main () =
  let
    val size = 700
    val scene = build (6, Vec.make (0.0, ~1.0, 4.0), 1.0)
    val half = real size / 2.0
    fun pixel (x, y) =
      shade (scene, {origin = Vec.make (0.0, 0.0, 0.0),
                     direction = Vec.unit (Vec.make (real x - half, real y - half, real size))}, 3)
    fun sum f = foldl op+ 0.0 (List.tabulate (size, f))
    val total = sum (fn y => sum (fn x => pixel (x, y)))
  in
    print ("brightness " ^ Real.fmt (StringCvt.FIX (SOME 4)) (total / real (size * size)) ^ "\n")
  end
