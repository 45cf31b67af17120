(* error: unbound *)
fun isOne (n : int) = n == 1
fun isDigit n = n >= 0 && n < 10
fun parity n = n % 2
val first = fst (1, 2);
use "other.sml";
