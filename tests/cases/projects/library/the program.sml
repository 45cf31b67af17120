structure Skip = Step (Counter : COUNTING)
fun first (x :: _) = x
do app (fn ticket => print (Counter.show ticket ^ "\n")) [First.ticket, Second.ticket, first [Skip.next ()]]
