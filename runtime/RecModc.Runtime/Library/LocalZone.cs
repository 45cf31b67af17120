namespace RecModc.Runtime.Library;

/// <summary>The local time zone, for Date. A moment is a number of seconds since 1970, UTC.</summary>
public static class LocalZone
{
    // .NET's calendar runs from the year 1 to 9999; a moment beyond these has the rules of the nearer one.
    private const long FirstMoment = -62_000_000_000;
    private const long LastMoment = 253_000_000_000;

    public static long SecondsWest(long moment) => -(long)TimeZoneInfo.Local.GetUtcOffset(At(moment)).TotalSeconds;

    public static bool IsDaylightSaving(long moment) => TimeZoneInfo.Local.IsDaylightSavingTime(At(moment));

    public static string Name(bool isDaylightSaving) =>
        Utf8.Encode(isDaylightSaving ? TimeZoneInfo.Local.DaylightName : TimeZoneInfo.Local.StandardName);

    private static DateTimeOffset At(long moment) =>
        DateTimeOffset.FromUnixTimeSeconds(Math.Clamp(moment, FirstMoment, LastMoment));
}
