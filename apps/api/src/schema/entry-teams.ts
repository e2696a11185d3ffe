import './audit/audit-log.ts';
import './teams/api-tokens.ts';
import './teams/members.ts';
