using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace RecModc.Benchmarks;

/// <summary>Draws each program's time, as a fraction of Poly/ML's, in an SVG bar chart.</summary>
internal static class RatioChart
{
    private static readonly OxyColor Win = OxyColor.FromRgb(0x2b, 0x7b, 0xba);
    private static readonly OxyColor Loss = OxyColor.FromRgb(0xd9, 0x73, 0x28);

    public static void Write(string path, IEnumerable<(string Name, double Ratio)> ratios)
    {
        var rows = ratios.OrderByDescending(row => row.Ratio).ToList();
        var bars = new BarSeries { LabelFormatString = "{0:F2}", LabelMargin = 4 };
        bars.Items.AddRange(rows.Select(row => new BarItem(row.Ratio) { Color = row.Ratio <= 1 ? Win : Loss }));
        var names = new CategoryAxis { Position = AxisPosition.Left, TickStyle = TickStyle.None, GapWidth = 0.4 };
        names.Labels.AddRange(rows.Select(row => row.Name));
        var scale = new LinearAxis
        {
            Position = AxisPosition.Bottom,
            Title = "Time as a fraction of Poly/ML's (shorter is better)",
            Minimum = 0,
            Maximum = Math.Max(1, rows[0].Ratio) * 1.12,
            MinorTickSize = 0,
        };
        var chart = new PlotModel
        {
            Background = OxyColors.White,
            DefaultFont = "sans-serif",
            PlotAreaBorderThickness = new OxyThickness(1, 0, 0, 1),
            PlotMargins = new OxyThickness(130, 0, 10, 50),
            Series = { bars },
            Axes = { names, scale },
            Annotations = { new LineAnnotation { Type = LineAnnotationType.Vertical, X = 1, Color = OxyColors.Gray } },
        };
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        File.WriteAllText(path, SvgExporter.ExportToString(chart, 720, 80 + (24 * rows.Count), isDocument: true));
    }
}
