using System.Globalization;
using System.Runtime.InteropServices;

/// <summary>The system's SQLite, so that the app needs no package. Every value crosses as text.</summary>
public sealed class Sqlite : IDisposable
{
    const string Library = "libsqlite3.so.0";
    const int Row = 100, Done = 101;
    const nint CopyTheText = -1;

    readonly nint connection;

    public Sqlite(string path) => Expect(0, sqlite3_open(path, out connection));

    public void Dispose() => sqlite3_close(connection);

    public List<string?[]> Query(string sql, params object?[] values)
    {
        Expect(0, sqlite3_prepare_v2(connection, sql, -1, out var statement, 0));
        try
        {
            foreach (var (index, value) in values.Index())
            {
                var text = value is null ? null : Convert.ToString(value, CultureInfo.InvariantCulture);
                Expect(0, sqlite3_bind_text(statement, index + 1, text, -1, CopyTheText));
            }
            var columns = Enumerable.Range(0, sqlite3_column_count(statement));
            var rows = new List<string?[]>();
            int status;
            while ((status = sqlite3_step(statement)) == Row)
                rows.Add([.. columns.Select(at => Marshal.PtrToStringUTF8(sqlite3_column_text(statement, at)))]);
            Expect(Done, status);
            return rows;
        }
        finally
        {
            sqlite3_finalize(statement);
        }
    }

    void Expect(int wanted, int status)
    {
        if (status != wanted) throw new IOException(Marshal.PtrToStringUTF8(sqlite3_errmsg(connection)));
    }

    [DllImport(Library)] static extern int sqlite3_open(string path, out nint connection);
    [DllImport(Library)] static extern int sqlite3_close(nint connection);
    [DllImport(Library)] static extern nint sqlite3_errmsg(nint connection);
    [DllImport(Library)] static extern int sqlite3_prepare_v2(nint connection, string sql, int length, out nint statement, nint rest);
    [DllImport(Library)] static extern int sqlite3_bind_text(nint statement, int index, string? text, int length, nint free);
    [DllImport(Library)] static extern int sqlite3_step(nint statement);
    [DllImport(Library)] static extern int sqlite3_column_count(nint statement);
    [DllImport(Library)] static extern nint sqlite3_column_text(nint statement, int column);
    [DllImport(Library)] static extern int sqlite3_finalize(nint statement);
}
