structure DotNet =
struct
  (* A .NET method threw. The strings are the full name of the exception's type, and its message. *)
  exception Exception = Primitive.DotNet
end
