structure Array2 :> ARRAY2 where type traversal = Grid.traversal = Grid
