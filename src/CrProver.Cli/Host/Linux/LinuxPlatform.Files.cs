using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace CrProver.Cli.Host.Linux;

internal sealed partial class LinuxPlatform
{
    private const int CurrentFolder = -100;

    public override FileFacts? FactsOf(string path) => InodeAt(CurrentFolder, path, flags: 0)?.Facts;

    public override FileFacts? FactsOf(int descriptor)
    {
        const int EmptyPath = 0x1000;
        return InodeAt(descriptor, "", EmptyPath)?.Facts;
    }

    public override string? RealPath(string folder)
    {
        Span<byte> real = stackalloc byte[4096];
        return RealPath(folder, real) == 0 ? null : Encoding.UTF8.GetString(real[..real.IndexOf((byte)0)]);
    }

    public override bool MayWrite(string path)
    {
        const int ForWriting = 2;
        return Access(path, ForWriting) == 0;
    }

    public override bool IsLocked(IOException failure) => failure.HResult == TryAgain;

    /// <summary>Copies the owner, the group, the mode and the access list, as far as is allowed.</summary>
    public override void CopyAccess(string path, SafeFileHandle file)
    {
        if (InodeAt(CurrentFolder, path, flags: 0) is not { } model)
            return;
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

    private static Inode? InodeAt(int folder, string path, int flags)
    {
        const int BasicFacts = 0x7FF, Owner = 20, Group = 24, Mode = 28, Number = 32, Device = 136;
        Span<byte> facts = stackalloc byte[256];
        return StatX(folder, path, flags, BasicFacts, facts) != 0 ? null : new Inode(
            BitConverter.ToUInt64(facts[Device..]),
            BitConverter.ToUInt64(facts[Number..]),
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

    private readonly record struct Inode(ulong Device, ulong Number, int Mode, uint Owner, uint Group)
    {
        public FileFacts Facts => new($"{Device}:{Number}", IsRegular: (Mode & 0xF000) == 0x8000);
    }
}
