structure PackWord8Big = PackWord (val bytesPerElem = 1 val isBigEndian = true)
structure PackWord8Little = PackWord (val bytesPerElem = 1 val isBigEndian = false)
structure PackWord16Big = PackWord (val bytesPerElem = 2 val isBigEndian = true)
structure PackWord16Little = PackWord (val bytesPerElem = 2 val isBigEndian = false)
structure PackWord32Big = PackWord (val bytesPerElem = 4 val isBigEndian = true)
structure PackWord32Little = PackWord (val bytesPerElem = 4 val isBigEndian = false)
structure PackWord64Big = PackWord (val bytesPerElem = 8 val isBigEndian = true)
structure PackWord64Little = PackWord (val bytesPerElem = 8 val isBigEndian = false)

structure PackReal32Big = PackReal (type real = Real32.real structure Bits = PackWord32Big)
structure PackReal32Little = PackReal (type real = Real32.real structure Bits = PackWord32Little)
structure PackReal64Big = PackReal (type real = real structure Bits = PackWord64Big)
structure PackReal64Little = PackReal (type real = real structure Bits = PackWord64Little)
structure PackRealBig = PackReal64Big
structure PackRealLittle = PackReal64Little
