(* flags: --rectypes *)
(* error: type-cycle *)
signature S = rec (X) sig type ('a, 'b) t = 'a * ('b, 'a) X.t option end
