using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace CrProver.Cli.Host;

/// <summary>What the system knows of a file, under whichever of its names.</summary>
internal readonly record struct FileFacts(ulong Device, ulong Inode, int Mode, uint Owner, uint Group)
{
    /// <summary>Not a folder, a device, a pipe or the like.</summary>
    public bool IsRegular => (Mode & 0xF000) == 0x8000;

    public bool IsSameAs(FileFacts? other) => other is { } file && (file.Device, file.Inode) == (Device, Inode);
}

internal static partial class Posix
{
    public const int Stdin = 0, Stdout = 1, Stderr = 2;

    /// <summary>Of the file that the path leads to, or null if there is none.</summary>
    public static FileFacts? FactsOf(string path)
    {
        const int CurrentFolder = -100;
        return FactsAt(CurrentFolder, path, flags: 0);
    }

    public static FileFacts? FactsOf(int descriptor)
    {
        const int EmptyPath = 0x1000;
        return FactsAt(descriptor, "", EmptyPath);
    }

    /// <summary>The full path without links, or null if it leads nowhere.</summary>
    public static string? RealPath(string path)
    {
        Span<byte> real = stackalloc byte[4096];
        return RealPath(path, real) == 0 ? null : Encoding.UTF8.GetString(real[..real.IndexOf((byte)0)]);
    }

    public static bool MayWrite(string path)
    {
        const int ForWriting = 2;
        return Access(path, ForWriting) == 0;
    }

    /// <summary>Gives a new file the owner, group, mode and access list of another, as far as is allowed.</summary>
    public static void CopyAccess(string path, FileFacts model, SafeFileHandle file)
    {
        const string AccessList = "system.posix_acl_access";
        const int Permissions = 0b111_111_111, OfTheGroup = 0b000_111_000;
        const uint Unchanged = uint.MaxValue;
        int descriptor = (int)file.DangerousGetHandle();
        bool keepsGroup = FChOwn(descriptor, model.Owner, model.Group) == 0
            || FChOwn(descriptor, Unchanged, model.Group) == 0;

        byte[] list = new byte[1 << 16];
        nint length = GetXAttr(path, AccessList, list, list.Length);
        _ = length > 0 ? FSetXAttr(descriptor, AccessList, list, length, 0) : FRemoveXAttr(descriptor, AccessList);

        // What one group was allowed must not pass to another.
        _ = FChMod(descriptor, model.Mode & (keepsGroup ? Permissions : Permissions & ~OfTheGroup));
    }

    private static FileFacts? FactsAt(int folder, string path, int flags)
    {
        const int BasicFacts = 0x7FF, Owner = 20, Group = 24, Mode = 28, Inode = 32, Device = 136;
        Span<byte> facts = stackalloc byte[256];
        return StatX(folder, path, flags, BasicFacts, facts) != 0 ? null : new FileFacts(
            BitConverter.ToUInt64(facts[Device..]),
            BitConverter.ToUInt64(facts[Inode..]),
            BitConverter.ToUInt16(facts[Mode..]),
            BitConverter.ToUInt32(facts[Owner..]),
            BitConverter.ToUInt32(facts[Group..]));
    }

    [LibraryImport(Libc, EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Access(string path, int mode);

    [LibraryImport(Libc, EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int StatX(int folder, string path, int flags, uint wanted, Span<byte> facts);

    [LibraryImport(Libc, EntryPoint = "realpath", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint RealPath(string path, Span<byte> real);

    [LibraryImport(Libc, EntryPoint = "fchown")]
    private static partial int FChOwn(int descriptor, uint owner, uint group);

    [LibraryImport(Libc, EntryPoint = "fchmod")]
    private static partial int FChMod(int descriptor, int mode);

    [LibraryImport(Libc, EntryPoint = "getxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint GetXAttr(string path, string name, Span<byte> value, nint size);

    [LibraryImport(Libc, EntryPoint = "fsetxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int FSetXAttr(int descriptor, string name, ReadOnlySpan<byte> value, nint size, int flags);

    [LibraryImport(Libc, EntryPoint = "fremovexattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int FRemoveXAttr(int descriptor, string name);
}
