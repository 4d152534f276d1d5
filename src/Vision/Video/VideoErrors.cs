using MocapWeb.Domain;

namespace MocapWeb.Vision.Video;

/// <summary>Every reason to refuse a video, in the user's words. None names the file, whose path may be the server's.</summary>
internal static class VideoErrors
{
    public static BadInputException Missing() => new("The video file does not exist.");

    public static BadInputException Folder() => new("The path is a folder, not a video file.");

    public static BadInputException Forbidden(Exception cause) => new("There is no permission to read the video file.", cause);

    public static BadInputException Empty() => new("The file is empty.");

    public static BadInputException NotVideo() =>
        new("The file is not a video, or not of a supported kind such as MP4, MOV, MKV, WebM, AVI, MTS, WMV or GIF.");

    public static BadInputException Playlist() =>
        new("The file is a playlist or concat script that points to other files, not a video. Use the video itself.");

    public static BadInputException StillImage() => new("The file is a still image, not a video.");

    public static BadInputException AudioOnly() => new("The file has no picture: it holds only audio.");

    public static BadInputException CoverArtOnly() => new("The file has no moving picture: it holds only audio and cover art.");

    public static BadInputException CutShort() =>
        new("The video is cut short: its recording, copy or upload stopped before the end of the file.");

    public static BadInputException UnknownCodec() =>
        new("The video's codec cannot be decoded. Save it again as H.264 or HEVC.");

    public static BadInputException Damaged() => new("The video is damaged: its picture cannot be decoded.");
}
