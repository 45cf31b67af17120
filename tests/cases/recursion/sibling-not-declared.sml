(* error: unbound *)
structure M = rec (X : sig end) struct
  structure A = struct fun g n = B.f n end
  structure B = struct fun f n = n end
end
