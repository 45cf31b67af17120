structure Tax = rec (X : sig val rate : int end) struct
  fun due amount = if amount > 100 then amount * X.rate div 100 else 0
  val onSmall = due 50
  val rate = 20
  val twice = 2 * X.rate
end
