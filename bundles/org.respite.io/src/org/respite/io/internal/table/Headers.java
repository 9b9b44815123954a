package org.respite.io.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.respite.io.internal.text.Words;

/** The headers that student record systems and people use, as keys parted by spaces, likeliest first. */
final class Headers {

    static final String STUDENT = "student studentid studentnumber studentno studentnum studentcode studentref emplid "
            + "spridenid sprcode stucode scjcode stuid sid candidate candidateid candidatenumber candidateno "
            + "matriculationnumber matricnumber matricno matric registrationnumber regno rollnumber rollno bannerid "
            + "username userid netid login idnumber pidm id studentemail email emailaddress studentname";
    /** Headers that name an exam less well than a subject with a number does. A CRN is one section of a course. */
    static final String WEAK_EXAM = "crn sfrstcrcrn classnbr courseid crseid coursenumber courseno subjectcode "
            + "subject subjects examname coursename modulename class classes";
    static final String EXAM = "exam examid examcode examno examnumber examination exams examcodes coursecode "
            + "modulecode modcode papercode unitcode course module paper unit moduleid courses coursecodes modules "
            + "modulecodes papers units " + WEAK_EXAM;
    /** Headers that hold exams only when they are numbered, as in Option 1 and Option 2. */
    static final String NUMBERED_EXAM = "option choice elective core";
    static final String SUBJECT = "subject subjectcode subj subjcode ssbsectsubjcode subjectarea prefix courseprefix";
    static final String NUMBER = "catalognbr catalognumber cataloguenumber catalogno catalog catalogue coursenumber "
            + "courseno coursenum crsenumb ssbsectcrsenumb crse number";
    static final String STATUS = "enrolmentstatus enrollmentstatus registrationstatus regstatus stdntenrlstatus "
            + "enrlstatus sfrstcrrstscode rstscode coursestatus modulestatus status";
    static final String COHORT = "cohort cohortid cohortname group studentgroup programme program class";
    /** Beside a column of students, only these are head counts: any other is the size of the class. */
    static final String SURE_HEAD_COUNT = "headcount count";
    static final String HEAD_COUNT = SURE_HEAD_COUNT + " studentcount numberofstudents noofstudents numstudents size "
            + "cohortsize groupsize classsize students candidates enrolled enrolment enrollment enrolments number";
    static final String TITLE = "examtitle coursetitle moduletitle papertitle examname coursename modulename modname "
            + "coursetitlelong title descr";
    static final String MINUTES = "minutes mins min durationminutes durationmins durationmin durationinminutes "
            + "lengthminutes examminutes duration examduration length examlength hours hrs durationhours "
            + "durationinhours";
    static final String DEPARTMENT = "department dept departmentcode deptcode dptcode acadorg school faculty";
    static final String SLOT = "slot slotnumber slotno slotid timeslot period periodnumber";
    static final String DATE = "date examdate startdate datetime day";
    static final String START = "start starttime starts startsat time examtime begin begins begintime from";
    static final String ROOM = "room rooms roomname roomcode roomid venue venues location hall";

    private static final int LONGEST = 100;
    /** The first is a byte-order mark that a spreadsheet once read as Windows-1252 and then kept. */
    private static final Pattern ASIDES = Pattern.compile(
            "^\u00EF\u00BB\u00BF|\\(.*\\)|\\[.*\\]|^[A-Za-z]\\.(?=\\w)");
    private static final Pattern ORDINAL = Pattern.compile("(?<!\\d)\\d{1,2}(?!\\d)");

    private Headers() {
    }

    static List<String> words(String keys) {
        return Stream.of(keys.split(" ")).filter(key -> !key.isEmpty()).toList();
    }

    /** A header as it is compared, without what stands in brackets or a query's alias, as in A.EMPLID. */
    static String key(String header) {
        return header.isEmpty() || header.length() > LONGEST ? "" : Words.key(ASIDES.matcher(header).replaceAll(""));
    }

    /** The key without the number of a repeated column: Course 2 as course. */
    static String stem(String header) {
        return ORDINAL.matcher(key(header)).replaceFirst("");
    }
}
