namespace RecModc.Tests.Cases;

/// <summary>Compares text with a file, or rewrites the file if RECMODC_UPDATE_GOLDENS is 1.</summary>
internal static class Golden
{
    public static void AssertMatches(string path, string actual)
    {
        if (Environment.GetEnvironmentVariable("RECMODC_UPDATE_GOLDENS") == "1")
        {
            File.WriteAllText(path, actual);
        }

        Assert.Equal(File.ReadAllText(path), actual, ignoreLineEndingDifferences: true);
    }
}
